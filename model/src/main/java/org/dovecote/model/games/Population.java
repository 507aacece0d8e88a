package org.dovecote.model.games;

/** Who meets whom, and what they earn: all that a rule needs to know. */
interface Population {
  int degree(int agent);

  /** The neighbour at a place below the agent's degree. */
  int neighbour(int agent, int place);

  /** The sum of its payoffs, before any shift or average. */
  double total(int agent);

  /** The same if it alone had that strategy. */
  double totalAs(int agent, int strategy);

  /** Adds to each strategy's weight the fitness of the agent's neighbours who have it. */
  void weighNeighbours(int agent, double[] weights);

  /** Raises each strategy's entry to the best score of a neighbour who has it. */
  void bestNeighbours(int agent, double[] scores);

  /** Draws an agent by its fitness, and lets a random neighbour of it take its strategy. */
  void giveBirth();

  void adopt(int agent, int strategy);
}
