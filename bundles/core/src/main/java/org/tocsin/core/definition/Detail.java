package org.tocsin.core.definition;

/** A descriptive text that exists only to be shown, through a macro. */
public enum Detail {
  ALIAS,
  DESCRIPTION,
  OS,
  CUSTOM_ID,
  CONTACT,
  NOTES,
  UNIT,
  MODULE_GROUP,
  TARGET_IP,
  TARGET_PORT,
  CRITICAL_INSTRUCTIONS,
  WARNING_INSTRUCTIONS,
  UNKNOWN_INSTRUCTIONS,
  PLUGIN_PARAMETERS,
  EMAIL,
  PHONE,
  URL
}
