# site_src/hooks.py adds the navigation, the generated pages, the runtime and the French edition.
site_name: mechweb
site_url: !ENV MECHWEB_SITE_URL
docs_dir: docs/en
strict: true
hooks:
  - site_src/hooks.py
not_in_nav: /eq/*
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  # An equation's anchor enters its page after MkDocs has looked; tests/site checks all anchors.
  anchors: ignore

theme:
  name: material
  custom_dir: site_src/theme
  language: !ENV [MECHWEB_LANGUAGE, en]
  font: false
  features:
    - content.code.copy
    - navigation.footer
    - navigation.indexes
    - navigation.prune
  palette: # theme.ts switches to slate
    scheme: default
    primary: custom

plugins:
  - search:
      separator: '[\s\-,:;()’]+' # so that “l’ellipse” is found by “ellipse”
  - mkdocstrings:
      handlers:
        python:
          options:
            heading_level: 2
            members_order: alphabetical
            merge_init_into_class: true
            show_bases: false
            show_root_toc_entry: false
            show_signature_annotations: true
            show_source: false
            docstring_section_style: list

markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - md_in_html
  - pymdownx.highlight
  - pymdownx.superfences
  - tables
  - toc:
      permalink: "#"
      toc_depth: 2
