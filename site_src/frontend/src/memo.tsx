import { Component, type FunctionComponent } from "preact";

/** A component that renders again only when a property changes. preact/compat's would alter events. */
export function memo<Props extends object>(View: FunctionComponent<Props>) {
  return class extends Component<Props> {
    override shouldComponentUpdate(next: Props): boolean {
      return (Object.keys(next) as (keyof Props)[]).some((key) => next[key] !== this.props[key]);
    }

    render(props: Props) {
      return View(props);
    }
  };
}
