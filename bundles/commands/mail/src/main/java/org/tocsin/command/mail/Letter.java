package org.tocsin.command.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.activation.DataHandler;
import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.util.Date;
import java.util.List;
import org.tocsin.api.command.Message;

/** A message as a MIME mail that is all ASCII on the wire. */
final class Letter extends MimeMessage {
  /** Keeps a subject without blanks, which cannot be folded, within SMTP's longest line. */
  private static final int MAX_SUBJECT = 400;

  private static final String CHARSET = UTF_8.name();

  private final String id;

  Letter(
      Session session,
      Message message,
      InternetAddress from,
      InternetAddress to,
      Conversations conversations)
      throws MessagingException {
    super(session);
    String domain = Addresses.domainOf(from);
    id = Conversations.messageId(message, to.getAddress(), domain);
    setFrom(from);
    setRecipient(RecipientType.TO, to);
    setSubject(subjectOf(message), CHARSET);
    setSentDate(Date.from(message.time()));
    setHeader("Auto-Submitted", "auto-generated");
    setHeader("X-Tocsin-Id", message.id());
    List<String> ancestors = conversations.ancestors(message, to.getAddress(), domain);
    if (!ancestors.isEmpty()) {
      setHeader("In-Reply-To", ancestors.get(ancestors.size() - 1));
      setHeader("References", String.join("\r\n ", ancestors));
    }
    fill(Content.of(message));
    saveChanges();
  }

  @Override
  protected void updateMessageID() throws MessagingException {
    setHeader("Message-ID", id);
  }

  private static String subjectOf(Message message) {
    String subject = message.field("subject").strip();
    String line = (subject.isEmpty() ? message.summary() : subject).replaceAll("\\p{Cc}+", " ");
    return line.codePointCount(0, line.length()) <= MAX_SUBJECT
        ? line
        : line.substring(0, line.offsetByCodePoints(0, MAX_SUBJECT)) + "...";
  }

  private void fill(Content content) throws MessagingException {
    if (content.html().isEmpty()) {
      setText(content.text(), CHARSET);
      return;
    }
    MimeBodyPart html = textPart(content.html(), "html");
    MimeBodyPart rich = content.figures().isEmpty() ? html : withFigures(html, content.figures());
    setContent(new MimeMultipart("alternative", textPart(content.text(), "plain"), rich));
  }

  private static MimeBodyPart withFigures(MimeBodyPart html, List<Figure> figures)
      throws MessagingException {
    MimeMultipart related = new MimeMultipart("related; type=\"text/html\"", html);
    for (Figure figure : figures) {
      MimeBodyPart image = new MimeBodyPart();
      image.setDataHandler(new DataHandler(new ByteArrayDataSource(figure.png(), "image/png")));
      image.setContentID("<" + figure.contentId() + ">");
      image.setDisposition(Part.INLINE);
      image.setFileName("chart-" + related.getCount() + ".png");
      related.addBodyPart(image);
    }
    MimeBodyPart part = new MimeBodyPart();
    part.setContent(related);
    return part;
  }

  private static MimeBodyPart textPart(String text, String subtype) throws MessagingException {
    MimeBodyPart part = new MimeBodyPart();
    part.setText(text, CHARSET, subtype);
    return part;
  }
}
