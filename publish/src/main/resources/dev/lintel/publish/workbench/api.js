// Asks the server about one workspace: the served data, or a dropped file.

export class Workspace {
  /** `key` is empty for the served data. */
  constructor(key, overview) {
    Object.assign(this, overview, {key});
  }

  static async load(key) {
    const response = await new Workspace(key).fetch("/_/overview");
    return new Workspace(key, await response.json());
  }

  static async upload(file) {
    const response = await new Workspace("").fetch("/_/open", {name: file.name}, {method: "POST", body: file});
    return Workspace.load((await response.json()).upload);
  }

  url(path, parameters = {}) {
    return `${path}?${new URLSearchParams(this.key ? {...parameters, upload: this.key} : parameters)}`;
  }

  /** Throws the server's own words if it refuses. */
  async fetch(path, parameters, options) {
    const response = await fetch(this.url(path, parameters), options).catch(error => {
      throw error.name === "AbortError" ? error : new Error("The server does not answer. Is it still running?");
    });
    if (!response.ok) {
      throw new Error((await response.text()).trim().replace(/^(the|this|there) /, word => word[0].toUpperCase() + word.slice(1)));
    }
    return response;
  }

  /** The prefixed name of an IRI, if it has one. */
  shorten(iri) {
    const [prefix, namespace] = Object.entries(this.prefixes)
      .filter(([, each]) => iri.startsWith(each))
      .sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
    return namespace && namespace !== iri ? `${prefix}:${iri.slice(namespace.length)}` : iri;
  }

  describes(iri) {
    return this.models.some(model => iri.startsWith(model.base));
  }
}

/** The link that shows a resource beside the list of elements. */
export const resourceLink = iri => `#elements=${encodeURIComponent(iri)}`;
