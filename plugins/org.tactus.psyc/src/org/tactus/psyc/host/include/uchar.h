/* Unicode characters. */
#ifndef _UCHAR_H
#define _UCHAR_H 1
#include <features.h>
#include <bits/size.h>
typedef unsigned short char16_t;
typedef unsigned char32_t;
#endif
