#include "app/cli/interrupt.h"

#include <atomic>
#include <chrono>
#include <csignal>
#include <semaphore.h>
#include <thread>

namespace sokosmith::cli {
namespace {

sem_t interrupted;
std::atomic<bool> signalled = false;

void noteInterrupt(int /*signal*/) {
    signalled = true;
    // Ctrl-C also ends the rest of a pipeline, and the results have yet to be saved.
    std::signal(SIGPIPE, SIG_IGN);
    sem_post(&interrupted);
}

void handleInterrupts(void (*handler)(int)) {
    struct sigaction action {};
    action.sa_handler = handler;
    action.sa_flags = SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
}

} // namespace

std::stop_token interruptToken() {
    static const std::stop_token token = [] {
        std::stop_source source;
        sem_init(&interrupted, 0, 0);
        // A handler may post to a semaphore, but may not run a stop source's callbacks.
        std::thread([source]() mutable {
            while (sem_wait(&interrupted) != 0) {
            }
            source.request_stop();
            std::this_thread::sleep_for(std::chrono::seconds(1));
            handleInterrupts(SIG_DFL);
        }).detach();
        handleInterrupts(noteInterrupt);
        return source.get_token();
    }();
    return token;
}

bool wasInterrupted() {
    return signalled;
}

} // namespace sokosmith::cli
