/* The most used calls of POSIX. */
#ifndef _UNISTD_H
#define _UNISTD_H 1
#include <features.h>
#include <bits/size.h>
typedef long ssize_t;
typedef long off_t;
typedef long intptr_t;
typedef int pid_t;
typedef unsigned useconds_t;
#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4
#define _POSIX_VERSION 200809L
ssize_t read(int file, void *to, size_t size);
ssize_t write(int file, const void *from, size_t size);
off_t lseek(int file, off_t offset, int origin);
int close(int file);
int isatty(int file);
int access(const char *path, int mode);
int unlink(const char *path);
unsigned sleep(unsigned seconds);
int usleep(useconds_t microseconds);
pid_t getpid(void);
void _exit(int status);
#endif
