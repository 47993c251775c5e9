<UnitSet>
<Unit xml:id="a" dimensionURL="#d"><RootUnits>
<EnumeratedRootUnit unit="meter" prefix="k" powerNumerator="2" powerDenominator="1"/></RootUnits></Unit>
<Unit xml:id="b"><RootUnits><ExternalRootUnit unit="#a" powerNumerator="-1"/></RootUnits></Unit>
<Dimension xml:id="d"><Length powerNumerator="2"/></Dimension>
</UnitSet>
