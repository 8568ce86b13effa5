<?xml version="1.0" encoding="UTF-8"?>
<dispatchDataResponse xmlns:brocom="urn:brocom" xmlns:cptcommon="urn:cptcommon" xmlns:swe="urn:swe">
  <CPT_O>
    <brocom:broId>S1</brocom:broId>
    <conePenetrometerSurvey>
      <cptcommon:predrilledDepth uom="m">0.00</cptcommon:predrilledDepth>
      <cptcommon:cptResult>
        <swe:TextEncoding decimalSeparator="." tokenSeparator="," blockSeparator=";"/>
        <cptcommon:values>0.000,0.000,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999;0.600,0.600,-999999,4.000,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999;0.200,0.200,-999999,1.500,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999;0.400,0.400,-999999,2.250,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999,-999999;</cptcommon:values>
      </cptcommon:cptResult>
      <cptcommon:disResult>
        <cptcommon:values>1.0,9.0,0.1,0.1,0.1;</cptcommon:values>
      </cptcommon:disResult>
    </conePenetrometerSurvey>
  </CPT_O>
</dispatchDataResponse>
