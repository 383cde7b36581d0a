compiled_translations = i18n.gettext('humpyard')[0]
