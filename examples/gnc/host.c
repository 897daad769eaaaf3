/* The control law of gnc.psy, and a stand-in for the spacecraft. The generated header declares them. */
#include "gnc_psy.h"

/* Only agent Fast touches these, and only agent Thermal the temperature. */
static attitude craft = { 8000, 0 };
static int32_t readings;
static int32_t temperature = 185;

attitude read_sensors(void)
{
    readings++;
    return craft;
}

/* The gyroscope drops out from 250 ms to 350 ms. */
bool sensors_healthy(void)
{
    return readings <= 25 || readings > 35;
}

void fire_thrusters(int32_t torque)
{
    craft.rate += torque / 100;
    craft.angle += craft.rate / 100;
}

int32_t GNC(attitude measured)
{
    return -4 * measured.angle - 3 * measured.rate;
}

int32_t read_temperature(void)
{
    return temperature;
}

void switch_heater(bool on)
{
    temperature += on ? 15 : -4;
}
