package org.tocsin.command.sms;

import org.tocsin.api.command.Acknowledgements;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.UnavailableException;

/** The server's services, which come and go, and the agent under which this bundle reports. */
interface Server {

  Intake intake() throws UnavailableException;

  Acknowledgements acknowledgements() throws UnavailableException;

  String agent();
}
