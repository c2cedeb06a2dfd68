package org.quipu.graph;

/** Nodes numbered from 0, each with a range of numbered edges. */
public interface Digraph {
  int size();

  int firstEdge(int node);

  /** One past the node's last edge. */
  int endEdge(int node);

  int target(int edge);
}
