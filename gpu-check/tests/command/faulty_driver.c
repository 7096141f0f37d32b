// Preloaded into gpu-check, this stands between wgpu and the real Vulkan or OpenGL driver. From the wait
// numbered $FAULT_AT on, it does what $FAULT says. A wait that times out moves the clock, and takes no real time.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { VK_TIMEOUT = 2, VK_OUT_OF_DEVICE_MEMORY = -2, VK_DEVICE_LOST = -4 };
enum { GL_UNSIGNALED = 0x9118, GL_TIMEOUT_EXPIRED = 0x911B };

static int waits;
static _Atomic uint64_t skipped_ns;

static int is(const char *fault) {
    return waits >= atoi(getenv("FAULT_AT")) && !strcmp(getenv("FAULT"), fault);
}

static void hang(void) {
    for (;;) pause();
}

int clock_gettime(clockid_t clock, struct timespec *time) {
    int result = ((int (*)(clockid_t, struct timespec *))dlsym(RTLD_NEXT, "clock_gettime"))(clock, time);
    uint64_t ns = time->tv_nsec + skipped_ns;
    time->tv_sec += ns / 1000000000;
    time->tv_nsec = ns % 1000000000;
    return result;
}

static void begin_wait(void) {
    if (++waits != atoi(getenv("FAULT_AT"))) return;
    if (is("hang")) atexit(hang);
    if (is("terminate")) raise(SIGTERM);
    if (is("interrupt") || is("interrupt twice")) raise(SIGINT);
    while (is("interrupt twice")) usleep(50000), raise(SIGINT);
}

static int (*real_wait)(void *, void *, uint64_t), (*real_counter)(void *, uint64_t, uint64_t *);
static int (*real_idle)(void *), (*real_allocate)(void *, void *, void *, void *);
static int (*real_gl_wait)(void *, int, uint64_t);
static void (*real_gl_status)(void *, int, int, int *, int *);
static void *(*real_device_lookup)(void *, const char *), *(*real_instance_lookup)(void *, const char *);
static void *(*real_gl_lookup)(const char *);

static int vk_wait(void *device, void *info, uint64_t timeout) {
    begin_wait();
    if (is("hang")) return skipped_ns += timeout, VK_TIMEOUT;
    int result = real_wait(device, info, timeout);
    return is("lose") ? VK_DEVICE_LOST : result;
}

static int vk_counter(void *device, uint64_t semaphore, uint64_t *value) {
    if (is("hang")) return *value = 0;
    return is("lose") ? VK_DEVICE_LOST : real_counter(device, semaphore, value);
}

static int vk_idle(void *queue) {
    if (is("hang")) hang();
    return real_idle(queue);
}

static int vk_allocate(void *device, void *info, void *callbacks, void *memory) {
    return is("fill") ? VK_OUT_OF_DEVICE_MEMORY : real_allocate(device, info, callbacks, memory);
}

static int gl_is_busy(void) {
    return is("hang") || (is("dawdle") && skipped_ns < 20000000000);
}

static int gl_wait(void *sync, int flags, uint64_t timeout) {
    begin_wait();
    if (gl_is_busy()) return skipped_ns += timeout, GL_TIMEOUT_EXPIRED;
    return real_gl_wait(sync, flags, timeout);
}

static void gl_status(void *sync, int name, int count, int *length, int *values) {
    real_gl_status(sync, name, count, length, values);
    // Never done before a wait, so that every submission has one.
    if (gl_is_busy() || waits < atoi(getenv("FAULT_AT"))) *values = GL_UNSIGNALED;
}

static void *device_lookup(void *device, const char *name);

static void *replace(const char *name, void *real) {
#define REPLACE(wanted, slot, ours) if (real && !strcmp(name, wanted)) return slot = real, ours
    REPLACE("vkGetDeviceProcAddr", real_device_lookup, device_lookup);
    REPLACE("vkWaitSemaphores", real_wait, vk_wait);
    REPLACE("vkGetSemaphoreCounterValue", real_counter, vk_counter);
    REPLACE("vkQueueWaitIdle", real_idle, vk_idle);
    REPLACE("vkAllocateMemory", real_allocate, vk_allocate);
    REPLACE("glClientWaitSync", real_gl_wait, gl_wait);
    REPLACE("glGetSynciv", real_gl_status, gl_status);
    return real;
}

static void *device_lookup(void *device, const char *name) {
    return replace(name, real_device_lookup(device, name));
}

void *vkGetInstanceProcAddr(void *instance, const char *name) {
    return replace(name, real_instance_lookup(instance, name));
}

void *eglGetProcAddress(const char *name) {
    return replace(name, real_gl_lookup(name));
}

// wgpu gets this library in place of a loader. The rest of EGL is found through its link to that.
void *dlopen(const char *file, int flags) {
    void *(*open)(const char *, int) = dlsym(RTLD_NEXT, "dlopen");
    void *library = open(file, flags);
    if (library && file && strstr(file, "libvulkan.so")) real_instance_lookup = dlsym(library, "vkGetInstanceProcAddr");
    else if (library && file && strstr(file, "libEGL.so")) real_gl_lookup = dlsym(library, "eglGetProcAddress");
    else return library;
    return open(getenv("LD_PRELOAD"), flags);
}
