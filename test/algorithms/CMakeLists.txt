find_package(Eigen3 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)
core_periphery_add_suite(algorithms STANDARD 14
    LIBRARIES CorePeriphery::core_periphery Eigen3::Eigen Threads::Threads)
