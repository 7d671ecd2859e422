<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ecophase">
    <comment>Ecophase document</comment>
    <sub-class-of type="text/plain"/>
    <icon name="org.ecophase.Ecophase"/>
    <glob pattern="*.ecophase"/>
  </mime-type>
  <mime-type type="text/x-xppaut">
    <comment>XPPAUT model</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.ode"/>
  </mime-type>
</mime-info>
