package org.tocsin.hardware.serial;

import java.nio.file.Path;

/**
 * A serial port, with 8 data bits, no parity and one stop bit.
 *
 * @param device may be a symbolic link, which is followed anew at each opening
 * @param speed in bits a second
 */
public record PortSettings(Path device, int speed, FlowControl flowControl) {}
