/** The block editor's scripts, as far as the plugin uses them. */
declare namespace wp {
  namespace blocks {
    function registerBlockType(name: string, settings: { edit: import('react').FC }): void;
  }
  namespace blockEditor {
    function useBlockProps(): import('react').HTMLAttributes<HTMLDivElement>;
  }
}
