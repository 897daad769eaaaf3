/*
 * The messages between the nodes, as UDP datagrams over IPv4. Each has 32 bytes, the most
 * significant first: the system's fingerprint (4), the signal (4), a sequence number (4), the date of
 * sending in nanoseconds (8), the value as a double (8), and the FNV-1a hash of all that (4).
 */
#ifndef TACTUS_UDP_H
#define TACTUS_UDP_H

#include "tactus_system.h"

#ifdef __cplusplus
extern "C" {
#endif

#define TACTUS_FIRST_PORT 47800

typedef struct {
    size_t signal;
    uint32_t sequence;
    tactus_time date;
    double value;
} tactus_datagram;

/* Node i starts at port TACTUS_FIRST_PORT + i of the loopback address. False when there is no memory. */
bool tactus_udp_prepare(void);

/* Takes NODE=ADDRESS:PORT, with a numeric address. */
bool tactus_udp_place(const char *text);

/* Binds this node's address. False with errno set. */
bool tactus_udp_open(void);

/* It never waits. */
bool tactus_udp_send(size_t node, const tactus_datagram *message);

/* Waits for a datagram. False unless it is whole, of a signal that this node needs, and from the node that sends that. */
bool tactus_udp_receive(tactus_datagram *message);

#ifdef __cplusplus
}
#endif

#endif
