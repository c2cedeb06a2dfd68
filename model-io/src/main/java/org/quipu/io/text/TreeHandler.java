package org.quipu.io.text;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/** Builds a tree of XML elements that know their lines, under a node that stands for the file. */
public abstract class TreeHandler<T> extends DefaultHandler {
  private final Deque<T> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private @Nullable Locator locator;

  protected TreeHandler(T top) {
    open.push(top);
  }

  /** Makes a node and adds it to its parent. The name has no prefix if prefixes are resolved. */
  protected abstract T begin(T parent, String name, int line, Attributes attributes);

  /** Completes a node with the text that follows its last child. */
  protected abstract void end(T node, String text);

  @Override
  public final void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public final void startElement(String uri, String local, String name, Attributes attributes) {
    int line = locator == null ? 0 : locator.getLineNumber();
    open.push(begin(open.element(), local.isEmpty() ? name : local, line, attributes));
    text.setLength(0);
  }

  @Override
  public final void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public final void endElement(String uri, String local, String name) {
    end(open.pop(), text.toString());
    text.setLength(0);
  }
}
