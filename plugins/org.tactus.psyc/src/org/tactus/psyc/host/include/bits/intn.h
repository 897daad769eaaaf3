/* The signed types of exact width. */
#ifndef _BITS_INTN_H
#define _BITS_INTN_H 1
typedef signed char int8_t;
typedef short int16_t;
typedef int int32_t;
typedef long int64_t;
#endif
