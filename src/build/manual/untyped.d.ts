// The little that the build uses of packages that have no declarations of their own.

declare module '@11ty/eleventy' {
  interface Configuration {
    setLayoutsDirectory(folder: string): void;
    setUseGitIgnore(use: boolean): void;
    setTemplateFormats(formats: string): void;
    addTemplate(path: string, content: string, data: object): void;
    ignores: Set<string>;
  }

  export class Eleventy {
    constructor(
      input: string,
      output: string,
      options: { quietMode: boolean; configPath: false; config: (configuration: Configuration) => void },
    );
    write(): Promise<unknown>;
  }
}

declare module 'github-slugger' {
  export function slug(text: string): string;
}
