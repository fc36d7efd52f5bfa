<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-nmpc-graph+json">
    <comment>NMPC graph</comment>
    <sub-class-of type="application/json"/>
    <icon name="nmpc-graph-studio"/>
    <glob pattern="*.nmpc.json"/>
  </mime-type>
  <mime-type type="application/x-nmpc-model+json">
    <comment>NMPC model</comment>
    <sub-class-of type="application/json"/>
    <icon name="nmpc-graph-studio"/>
    <glob pattern="*.model.json"/>
  </mime-type>
</mime-info>
