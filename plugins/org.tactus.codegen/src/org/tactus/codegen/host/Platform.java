package org.tactus.codegen.host;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tactus.codegen.text.Resources;

/**
 * A platform for which generated C is linked. Each platform calls its own hooks, and offers its own headers to the
 * user's code.
 */
public enum Platform {
    /** The virtual-time ports, and an FMU. */
    VIRTUAL_TIME(List.of(), List.of()),
    POSIX(List.of(Hook.ON_OVERRUN), List.of("tactus_realtime.h", "tactus_schedule.h", "tactus_posix.h")),
    CORTEX_M(
            List.of(Hook.ON_OVERRUN, Hook.BOARD_INSTANT),
            List.of("tactus_realtime.h", "tactus_schedule.h", "tactus_cortex_m.h")),
    /** One node of a system of actors, in real time. */
    NODE(List.of(Hook.ON_NODE_START, Hook.ON_SEND), List.of("tactus_node.h", "tactus_posix.h"));

    public final List<Hook> hooks;
    final List<String> headers;

    Platform(List<Hook> hooks, List<String> headers) {
        this.hooks = hooks;
        this.headers = headers;
    }

    /** Returns the text of a header, or nothing if no platform offers that header. */
    public static Optional<String> header(String name) {
        return Arrays.stream(values()).anyMatch(each -> each.headers.contains(name))
                ? Optional.of(textOf(name))
                : Optional.empty();
    }

    /** Returns the text of one of the headers that the platforms offer. */
    static String textOf(String header) {
        String target = header.contains("cortex") ? "cortexm" : NODE.headers.contains(header) ? "posix" : "c";
        return Resources.runtime(target, List.of(header)).get(header);
    }
}
