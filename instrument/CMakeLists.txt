chromapad_library(instrument
    SOURCES
        capabilities.cpp driver.cpp instrument.cpp profile.cpp registry.cpp
        datacolor/codec.cpp datacolor/driver.cpp datacolor/simulated_device.cpp
        feeds/arrival.cpp feeds/feed.cpp feeds/file_versions.cpp feeds/folder_feed.cpp feeds/line_format.cpp
        feeds/listener.cpp feeds/printed_line.cpp feeds/typed_figures.cpp
        minolta/cm2600d_driver.cpp minolta/cm3700d_driver.cpp minolta/cm700d_driver.cpp minolta/codec.cpp
        minolta/family_driver.cpp minolta/simulated_device.cpp
        procedures/calibration.cpp procedures/daily_check.cpp procedures/take_reading.cpp procedures/uv_adjustment.cpp
        procedures/uv_search.cpp procedures/uv_switching.cpp procedures/workbench.cpp
        protocol/faults.cpp protocol/framing.cpp protocol/line.cpp
        simulation/demonstration.cpp simulation/demonstration_month.cpp simulation/paper_model.cpp
        spectrolino/codec.cpp spectrolino/driver.cpp spectrolino/simulated_device.cpp
        spotread/codec.cpp spotread/driver.cpp spotread/launcher.cpp spotread/simulated_device.cpp
        traffic/notes.cpp traffic/replay_transport.cpp traffic/traffic_log.cpp
        transport/in_process_transport.cpp transport/line_settings.cpp transport/ports.cpp
        transport/process_transport.cpp transport/pseudo_terminal.cpp transport/serial_transport.cpp
        xrite/codec.cpp xrite/driver.cpp xrite/simulated_device.cpp
    PUBLIC chromapad_lab
    PRIVATE Qt6::SerialPort)
