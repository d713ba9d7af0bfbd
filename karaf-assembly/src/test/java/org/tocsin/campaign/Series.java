package org.tocsin.campaign;

/** A module of an agent. */
record Series(String agent, String module) {}
