package org.dovecote.model;

/** Why a run ended. Later releases may add reasons. */
public enum StopReason {
  /** The model does not say. */
  UNKNOWN,
  /** It met the model's own rule for stopping, such as that nothing changes any more. */
  SETTLED,
  /** It was cut off, at its end or before a shock, while it could still have changed. */
  STEP_LIMIT
}
