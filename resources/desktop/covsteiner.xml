<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-covering-steiner+json">
    <comment>Covering Steiner instance</comment>
    <sub-class-of type="application/json"/>
    <icon name="covsteiner"/>
    <glob pattern="*.csteiner"/>
  </mime-type>
</mime-info>
