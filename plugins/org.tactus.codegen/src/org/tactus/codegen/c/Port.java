package org.tactus.codegen.c;

import java.util.List;

/** The real-time ports. Each adds its files and a makefile to those of a PsyC application. */
public enum Port {
    POSIX("posix.mk", "tactus_posix.h", "tactus_posix.c", "tactus_posix_options.h", "tactus_port_posix.c"),
    CORTEX_M(
            "cortex-m.mk",
            "tactus_cortex_m.h",
            "tactus_cortex_options.h",
            "tactus_cortex_clock.h",
            "tactus_cortex_stacks.h",
            "tactus_port_cortex_m.c",
            "tactus_cortex_heap.c",
            "tactus_stack_needs.awk",
            "tactus_board_mps2.c",
            "mps2.ld");

    /** What both need. */
    static final List<String> SHARED =
            List.of("tactus_schedule.h", "tactus_journal.h", "tactus_journal.c", Hook.DEFAULTS);

    final String makefile;
    final List<String> files;

    Port(String makefile, String... files) {
        this.makefile = makefile;
        this.files = List.of(files);
    }
}
