/* See tactus_udp.h. */
#define _POSIX_C_SOURCE 200809L
/* Without this macro, macOS hides MSG_DONTWAIT and INADDR_LOOPBACK. */
#define _DARWIN_C_SOURCE

#include "tactus_udp.h"

#include <arpa/inet.h>
#include <netinet/in.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

enum { FINGERPRINT = 0, SIGNAL = 4, SEQUENCE = 8, DATE = 12, VALUE = 20, HASH = 28, SIZE = 32 };

static struct sockaddr_in *addresses;
static int own;

static void put(unsigned char *bytes, size_t from, size_t to, uint64_t value)
{
    for (; to > from; value >>= 8) {
        bytes[--to] = (unsigned char)value;
    }
}

static uint64_t get(const unsigned char *bytes, size_t from, size_t to)
{
    uint64_t value = 0;
    while (from < to) {
        value = value << 8 | bytes[from++];
    }
    return value;
}

static uint32_t hash_of(const unsigned char *bytes)
{
    uint32_t hash = 2166136261u;
    for (size_t i = 0; i < HASH; i++) {
        hash = (hash ^ bytes[i]) * 16777619u;
    }
    return hash;
}

bool tactus_udp_prepare(void)
{
    addresses = calloc(tactus_system.node_count, sizeof *addresses);
    for (size_t i = 0; addresses != NULL && i < tactus_system.node_count; i++) {
        addresses[i].sin_family = AF_INET;
        addresses[i].sin_addr.s_addr = htonl(INADDR_LOOPBACK);
        addresses[i].sin_port = htons((uint16_t)(TACTUS_FIRST_PORT + i));
    }
    return addresses != NULL;
}

bool tactus_udp_place(const char *text)
{
    char host[INET_ADDRSTRLEN] = "", *end;
    size_t name = strcspn(text, "="), length = strcspn(text + name, ":");
    if (text[name] == '\0' || text[name + length] == '\0' || length > sizeof host) {
        return false;
    }
    memcpy(host, text + name + 1, length - 1);
    unsigned long port = strtoul(text + name + length + 1, &end, 10);
    for (size_t i = 0; i < tactus_system.node_count; i++) {
        if (strncmp(tactus_system.nodes[i], text, name) == 0 && tactus_system.nodes[i][name] == '\0') {
            addresses[i].sin_port = htons((uint16_t)port);
            return *end == '\0' && port > 0 && port <= UINT16_MAX && inet_pton(AF_INET, host, &addresses[i].sin_addr) == 1;
        }
    }
    return false;
}

bool tactus_udp_open(void)
{
    own = socket(AF_INET, SOCK_DGRAM, 0);
    return own >= 0 && bind(own, (const struct sockaddr *)&addresses[TACTUS_NODE], sizeof *addresses) == 0;
}

bool tactus_udp_send(size_t node, const tactus_datagram *message)
{
    unsigned char bytes[SIZE];
    uint64_t bits;
    memcpy(&bits, &message->value, sizeof bits);
    put(bytes, FINGERPRINT, SIGNAL, tactus_system.fingerprint);
    put(bytes, SIGNAL, SEQUENCE, message->signal);
    put(bytes, SEQUENCE, DATE, message->sequence);
    put(bytes, DATE, VALUE, message->date);
    put(bytes, VALUE, HASH, bits);
    put(bytes, HASH, SIZE, hash_of(bytes));
    return sendto(own, bytes, SIZE, MSG_DONTWAIT, (const struct sockaddr *)&addresses[node], sizeof *addresses) == SIZE;
}

static bool is_expected(size_t index, const struct sockaddr_in *from)
{
    const tactus_signal *signal = &tactus_system.signals[index];
    const size_t *node = signal->audience;
    while (*node != TACTUS_NONE && !TACTUS_IS_HERE(*node)) {
        node++;
    }
    return *node != TACTUS_NONE && signal->home != TACTUS_NONE && !TACTUS_IS_HERE(signal->home)
        && from->sin_port == addresses[signal->home].sin_port && from->sin_addr.s_addr == addresses[signal->home].sin_addr.s_addr;
}

bool tactus_udp_receive(tactus_datagram *message)
{
    unsigned char bytes[SIZE + 1];
    struct sockaddr_in from;
    socklen_t length = sizeof from;
    if (recvfrom(own, bytes, sizeof bytes, 0, (struct sockaddr *)&from, &length) != SIZE || get(bytes, HASH, SIZE) != hash_of(bytes)
        || get(bytes, FINGERPRINT, SIGNAL) != tactus_system.fingerprint) {
        return false;
    }
    uint64_t bits = get(bytes, VALUE, HASH);
    *message = (tactus_datagram){ (size_t)get(bytes, SIGNAL, SEQUENCE), (uint32_t)get(bytes, SEQUENCE, DATE), get(bytes, DATE, VALUE), 0 };
    memcpy(&message->value, &bits, sizeof bits);
    return message->signal < tactus_system.signal_count && is_expected(message->signal, &from);
}
