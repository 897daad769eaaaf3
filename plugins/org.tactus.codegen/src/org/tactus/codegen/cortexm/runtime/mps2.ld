/* The memory of Arm's MPS2 board. */
ENTRY(tactus_reset)

MEMORY {
    CODE (rx) : ORIGIN = 0x00000000, LENGTH = 4M
    DATA (rw) : ORIGIN = 0x20000000, LENGTH = 4M
}

SECTIONS {
    .text : { KEEP(*(.vectors)) *(.text*) *(.rodata*) } > CODE
    .init_array : { __init_array_start = .; KEEP(*(SORT(.init_array.*))) KEEP(*(.init_array)) __init_array_end = .; } > CODE
    .ARM.exidx : { __exidx_start = .; *(.ARM.exidx*) __exidx_end = .; } > CODE
    /* The main stack comes first, so that an overflow leaves the memory and faults. */
    .stack (NOLOAD) : { . += 256K; tactus_stack_top = .; } > DATA
    .data : ALIGN(8) { tactus_data_start = .; *(.data*) . = ALIGN(8); tactus_data_end = .; } > DATA AT > CODE
    .bss (NOLOAD) : { *(.bss*) *(COMMON) . = ALIGN(8); tactus_bss_end = .; } > DATA
    tactus_data_load = LOADADDR(.data);
    /* The heap of the C library. */
    end = tactus_bss_end;
    tactus_heap_end = ORIGIN(DATA) + LENGTH(DATA);
}
