/* The string functions that come from BSD. */
#ifndef _STRINGS_H
#define _STRINGS_H 1
#include <features.h>
#include <bits/size.h>
int strcasecmp(const char *a, const char *b);
int strncasecmp(const char *a, const char *b, size_t limit);
int bcmp(const void *a, const void *b, size_t size);
void bcopy(const void *from, void *to, size_t size);
void bzero(void *to, size_t size);
char *index(const char *s, int c);
char *rindex(const char *s, int c);
int ffs(int x);
int ffsl(long x);
int ffsll(long long x);
#endif
