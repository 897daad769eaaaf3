#include "valve.h"

/* On a board, these would be the registers of the valve's driver. */
static volatile int position_register;
static volatile int32_t pressure_register;

void drive_valve(int position, int32_t pressure) {
  position_register = position;
  pressure_register = pressure;
}
