/* What most standard headers share. */
#ifndef _BITS_SIZE_H
#define _BITS_SIZE_H 1
typedef unsigned long size_t;
#undef NULL
#define NULL ((void *)0)
#endif
