/* Jumps between functions. */
#ifndef _SETJMP_H
#define _SETJMP_H 1
#include <features.h>
typedef struct __jmp_buf_tag { long __state[25]; } jmp_buf[1];
typedef struct __jmp_buf_tag sigjmp_buf[1];
int setjmp(jmp_buf place);
void longjmp(jmp_buf place, int value);
#endif
