#ifndef VALVE_H
#define VALVE_H

#include <stdint.h>

void drive_valve(int position, int32_t pressure);

#endif
