/* Memory that lives until its function returns. */
#ifndef _ALLOCA_H
#define _ALLOCA_H 1
#include <features.h>
#include <bits/size.h>
#undef alloca
#define alloca(size) __builtin_alloca(size)
#endif
