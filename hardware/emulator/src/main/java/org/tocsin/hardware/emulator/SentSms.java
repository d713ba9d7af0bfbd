package org.tocsin.hardware.emulator;

/**
 * A message as the recipient's phone shows it, once all its parts have arrived.
 *
 * @param serviceCentre the number of the centre that it went through
 */
public record SentSms(String number, String text, int parts, String serviceCentre) {}
