package org.tocsin.command.jabber;

import org.jivesoftware.smack.packet.ExtensionElement;
import org.jivesoftware.smack.packet.Message;
import org.jivesoftware.smack.packet.XmlEnvironment;
import org.jivesoftware.smack.util.StringUtils;

/** A message's text. Smack's own element leaves {@code ]]>} unescaped, which ends the stream. */
record Body(String text) implements ExtensionElement {

  @Override
  public String getElementName() {
    return Message.Body.ELEMENT;
  }

  @Override
  public String getNamespace() {
    return Message.Body.NAMESPACE;
  }

  @Override
  public String toXML(XmlEnvironment enclosing) {
    return "<body>" + StringUtils.escapeForXml(text) + "</body>";
  }
}
