chromapad_library(instrument
    SOURCES
        instrument.cpp profile.cpp registry.cpp
        datacolor/codec.cpp datacolor/driver.cpp datacolor/link.cpp datacolor/simulated_device.cpp
        simulation/demonstration.cpp simulation/paper_model.cpp
        transport/in_process_transport.cpp transport/pseudo_terminal.cpp transport/serial_transport.cpp
    PUBLIC chromapad_lab
    PRIVATE Qt6::SerialPort)
