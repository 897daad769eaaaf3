package org.tactus.codegen.c;

import java.util.List;
import org.tactus.core.model.Compiled;
import org.tactus.core.system.SystemModel;

/** What generated C is linked for. Each platform calls its own hooks, and offers its own headers to the user's code. */
public enum Platform {
    /** The virtual-time ports, and an FMU. */
    VIRTUAL_TIME(List.of(), List.of()),
    POSIX(List.of(Hook.ON_OVERRUN), List.of("tactus_realtime.h", "tactus_schedule.h", "tactus_posix.h")),
    CORTEX_M(
            List.of(Hook.ON_OVERRUN, Hook.BOARD_INSTANT),
            List.of("tactus_realtime.h", "tactus_schedule.h", "tactus_cortex_m.h")),
    /** One node of a system of actors, in real time. */
    NODE(List.of(Hook.ON_NODE_START, Hook.ON_SEND), List.of("tactus_node.h", "tactus_posix.h"));

    final List<Hook> hooks;
    final List<String> headers;

    Platform(List<Hook> hooks, List<String> headers) {
        this.hooks = hooks;
        this.headers = headers;
    }

    /** Returns the platform on which a real-time port runs a program. */
    public static Platform of(Compiled program, Port port) {
        if (program instanceof SystemModel system && system.tasks() != null) {
            return NODE;
        }
        return port == Port.POSIX ? POSIX : CORTEX_M;
    }
}
