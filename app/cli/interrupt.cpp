#include "app/cli/interrupt.h"

#include <csignal>
#include <semaphore.h>
#include <thread>

namespace sokosmith::cli {
namespace {

sem_t interrupted;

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
        handleInterrupts([](int) { sem_post(&interrupted); });
        return source.get_token();
    }();
    return token;
}

} // namespace sokosmith::cli
