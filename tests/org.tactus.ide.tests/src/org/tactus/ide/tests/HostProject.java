package org.tactus.ide.tests;

import java.nio.file.Path;

/** A program with host C of many kinds, for the tests of the editor services. */
final class HostProject {
    static final String HEADER =
            """
            #ifndef PID_H
            #define PID_H
            #include <stdint.h>
            #include "hal/regs.h"

            /** The state of a <b>controller</b> & its *gains*. */
            typedef struct pid {
              float kp; /**< The proportional gain. */
              float ki; ///< The integral gain.
              struct limits { float lo, hi; } range;
              union { int32_t raw; uint8_t bytes[4]; };
              void (*on_fault)(int code, const char *why);
            } pid_state;
            typedef pid_state *pid_ref;
            typedef float (*pid_law)(float error, float dt);
            enum pid_mode {
              PID_OFF, // Nothing moves.
              // The loop is closed.
              PID_ON = 4
            };
            union pid_word { int whole; };

            /**
             * @brief Runs one step.
             * @param[in] error the \\p error
             * @return the command
             */
            float pid_step(pid_state *pid, float error);
            pid_ref pid_find(int id);
            int pid_log(const char *format, ...);
            extern pid_state pid_bank[2];
            extern const int pid_count;
            extern pid_law pid_laws[2];
            void _pid_reset(void);
            #define PID_LIMIT (4 * 100) /* The largest command. */
            #define PID_CLAMP(x, lo, hi) ((x) < (lo) ? (lo) : (x) > (hi) ? (hi) : (x))
            #define PID_RANGE(p) ((p)->range)
            #define PID_REAL float
            #define pid_run pid_step
            __vendor int pid_odd(int) @ 0x40;
            typedef struct { long double wide; } pid_wide;
            static inline void pid_halt(void) { __asm__ volatile("wfi"); }
            #endif
            """;
    static final String REGISTERS =
            """
            typedef struct { volatile uint32_t MODER, ODR; } GPIO_TypeDef;
            #define GPIOA_BASE (0x40020000UL + 0)
            #define GPIOA ((GPIO_TypeDef *) GPIOA_BASE)
            #define GPIO(n) ((GPIO_TypeDef *) (GPIOA_BASE + 0x400 * (n)))
            """;
    static final String SOURCE =
            """
            #include "pid.h"
            pid_state pid_bank[2];
            const int pid_count = 2;
            struct other { float kp; };
            float pid_step(pid_state *pid, float error) {
              struct other near = {1};
              return pid->kp * error + near.kp + pid_count; // pid_count
            }
            static int shadow(int pid_count) { return pid_count + PID_LIMIT; }
            float pid_twice(float error) { return 2 * pid_step(pid_bank, error); }
            """;
    private static final String PROGRAM =
            """
            #include "pid.h"
            #include <math.h>
            #define TWICE(value) (2 * (value))
            source ms;
            typedef struct { pid_state inner; int (*own_hook)(int level); } wrapper;
            temporal pid_state tuned with ms;
            static int *helper(int first, char **second) { return 0; }
            agent A (defaultclock ms) {
              consult 0 $ tuned;
              global { pid_state p; pid_ref r; wrapper w; struct pid *s; float x; }
              body start {
                %s
                advance 1;
              }
            }
            """;

    private HostProject() {}

    /** Writes the project, with some statements in the program's body. */
    static Sandbox with(Path folder, String statements) {
        return new Sandbox(folder)
                .write("hal/regs.h", REGISTERS)
                .write("pid.h", HEADER)
                .write("pid.c", SOURCE)
                .write("a.psy", PROGRAM.formatted(statements.replace("\\n", "\n")));
    }
}
