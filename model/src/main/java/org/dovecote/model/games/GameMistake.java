package org.dovecote.model.games;

/** Something wrong with a game, as one sentence, and where it is. */
public final class GameMistake extends IllegalArgumentException {
  /** As a column, the strategy's name; as a row, no strategy in particular. */
  public static final int NONE = -1;

  private static final long serialVersionUID = 1;

  public final int row;
  public final int column;

  GameMistake(int row, int column, String sentence) {
    super(sentence);
    this.row = row;
    this.column = column;
  }
}
