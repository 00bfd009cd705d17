package org.fingerpost.central.lanes;

import org.fingerpost.central.cells.Labels;

/** A label for each lane, and the lanes sorted by their cells. Used by one thread. */
public final class LaneLabels {
  final Labels form;
  final int[] labels = new int[Lanes.COUNT];

  /** For each bit of a cell, the lanes that have it set. */
  final int[] planes;

  public LaneLabels(Labels form) {
    this.form = form;
    planes = new int[Integer.bitCount(form.cellMask())];
  }

  public int label(int lane) {
    return labels[lane];
  }

  public float cost(int lane) {
    return form.seconds(labels[lane]);
  }

  /** From the planes: a label that a vector has just written is slow to read back. */
  public int cell(int lane) {
    int bits = 0;
    for (int bit = 0; bit < planes.length; bit++) {
      bits |= (planes[bit] >>> lane & 1) << bit;
    }
    return form.cell(bits);
  }

  /** A bit for each lane that has this cell. */
  public int with(int cell) {
    int lanes = -1;
    for (int bit = 0; bit < planes.length; bit++) {
      lanes &= planes[bit] ^ ((cell >> bit & 1) - 1);
    }
    return lanes;
  }

  public void copy(LaneLabels other) {
    System.arraycopy(other.labels, 0, labels, 0, labels.length);
    System.arraycopy(other.planes, 0, planes, 0, planes.length);
  }

  /** Takes a label if it is lower. */
  public void offer(int lane, int label) {
    if (label < labels[lane]) {
      set(lane, label);
    }
  }

  void set(int lane, int label) {
    labels[lane] = label;
    for (int bit = 0; bit < planes.length; bit++) {
      planes[bit] = (planes[bit] & ~(1 << lane)) | (((label >> bit) & 1) << lane);
    }
  }
}
