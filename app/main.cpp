#include "app/dispatch.h"

int main(int argc, char** argv) {
    return covsteiner::app::dispatch(argc, argv);
}
