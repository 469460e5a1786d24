package dev.dcigen.benchmarks;

/** A scheduler's own record of a DCI: what every decoder fills and every encoder reads. */
public final class Grant {
  int carrierIndicator;
  int bwpIndicator;
  int frequencyDomainAssignment;
  int timeDomainAssignment;
  int vrbToPrbMapping;
  int prbBundlingSize;
  int rateMatchingIndicator;
  int zpCsiRsTrigger;
  int tb1Mcs;
  int tb1Ndi;
  int tb1Rv;
  int tb2Mcs;
  int tb2Ndi;
  int tb2Rv;
  int harqProcess;
  int dai;
  int tpcCommand;
  int pucchResource;
  int harqFeedbackTiming;
  int antennaPorts;
  int tci;
  int srsRequest;
  int cbgti;
  int cbgfi;
  int dmrsSequenceInit;
  int priorityIndicator;
  int mcs;
  int ndi;
  int rv;
  int preambleIndex;
  int ulSulIndicator;
  int ssbIndex;
  int prachMaskIndex;
  int reserved;
}
