/* The memory of Arm's MPS2 board (AN385). */
ENTRY(tactus_reset)

MEMORY {
    CODE (rx) : ORIGIN = 0x00000000, LENGTH = 4M
    DATA (rw) : ORIGIN = 0x20000000, LENGTH = 4M
}

SECTIONS {
    .text : { KEEP(*(.vectors)) *(.text*) *(.rodata*) } > CODE
    .ARM.exidx : { *(.ARM.exidx*) } > CODE
    .data : ALIGN(8) { tactus_data_start = .; *(.data*) . = ALIGN(8); tactus_data_end = .; } > DATA AT > CODE
    .bss (NOLOAD) : { *(.bss*) *(COMMON) . = ALIGN(8); tactus_bss_end = .; } > DATA
    tactus_data_load = LOADADDR(.data);
    tactus_stack_top = ORIGIN(DATA) + LENGTH(DATA);
    /* Where the C library starts its heap, when the trace needs one. */
    end = tactus_bss_end;
}
