package org.fingerpost.onboard.display;

/** Shows or says the advice. It must not keep the caller waiting. */
public interface Display {
  void show(Update update);
}
