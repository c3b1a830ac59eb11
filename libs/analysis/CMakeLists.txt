core_periphery_add_library(analysis PUBLIC CorePeriphery::io)
