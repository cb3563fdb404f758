import { Component, createElement, Suspense, type ReactNode } from 'react';

interface BoundaryProps {
  /** A failed component is tried again when this changes. */
  attempt: unknown;
  fallback?(error: unknown): ReactNode;
  onError(error: unknown): void;
  children?: ReactNode;
}

interface BoundaryState {
  attempt?: unknown;
  failure?: { error: unknown };
}

/** Keeps a component that throws or suspends from taking the app with it. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: { error } };
  }

  static getDerivedStateFromProps({ attempt }: BoundaryProps, state: BoundaryState): BoundaryState | null {
    return attempt === state.attempt ? null : { attempt, failure: undefined };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    const { failure } = this.state;
    return failure ? this.props.fallback?.(failure.error) : createElement(Suspense, null, this.props.children);
  }
}
