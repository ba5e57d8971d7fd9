(interpolation (raw_text) @injection.content (#set! injection.language "go"))
(directive_attribute (quoted_attribute_value (attribute_value) @injection.content) (#set! injection.language "go"))
(style_element (raw_text) @injection.content (#set! injection.language "css"))
